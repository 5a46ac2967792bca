// Requests to the program. An answer comes in lines: any progress, and then the result.

export const address = (path) => new URL(`../${path}`, import.meta.url).href;

const failure = (cause, fix) => ({ faults: [{ file: "", line: null, key: "", cause, fix }] });

// It never throws. A refusal has `faults`, and a request that was stopped has `stopped`.
export async function ask(job, question = {}, { onProgress, signal } = {}) {
  const isUpload = question instanceof FormData;
  const request = isUpload ? { body: question } : { body: JSON.stringify(question), headers: { "Content-Type": "application/json" } };
  try {
    const response = await fetch(address(`api/${job}`), { method: "POST", signal, ...request });
    if (!response.headers.get("Content-Type").includes("json")) return failure(await response.text(), "reload the page");
    for await (const answer of linesOf(response)) {
      if (!answer.progress) return answer;
      onProgress?.(...answer.progress);
    }
  } catch {
    if (signal?.aborted) return { stopped: true };
  }
  return { gone: true, ...failure("reportgen does not answer", "copy any unsaved YAML, and run 'reportgen serve' again") };
}

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop();
    for (const line of lines) yield JSON.parse(line);
  }
}
