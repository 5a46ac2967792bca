"""The page of `reportgen serve`. It calls the public interface only, and knows nothing of gears."""
