import java.io.File;
import java.util.Arrays;
import java.util.TreeSet;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Prints one line for each PDF: "compliant", or the rules of PDF/A-3u that veraPDF finds broken. */
public class Validate {
    public static void main(String[] paths) {
        VeraGreenfieldFoundryProvider.initialise();
        Arrays.stream(paths).parallel().map(Validate::verdict).forEachOrdered(System.out::println);
    }

    static String verdict(String path) {
        var foundry = Foundries.defaultInstance();
        try (var parser = foundry.createParser(new File(path), PDFAFlavour.PDFA_3_U)) {
            var result = foundry.createValidator(PDFAFlavour.PDFA_3_U, false).validate(parser);
            var broken = new TreeSet<String>();
            for (var test : result.getTestAssertions()) {
                broken.add(test.getRuleId().getClause() + " " + test.getMessage().replaceAll("\\s+", " "));
            }
            return result.isCompliant() ? "compliant" : "broken: " + String.join("; ", broken);
        } catch (Exception error) {
            return "unreadable: " + error;
        }
    }
}
