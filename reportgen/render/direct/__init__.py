"""A short cut to the PDF for the steps, the symbols and the contents, which hold most of a report's boxes.

WeasyPrint gets each as one picture of known size, and the type in it is set here, from the same HTML. The sizes are
those of report.css, and a test holds every letter against the place that WeasyPrint would give it. What this package
does not know, it leaves to WeasyPrint.
"""
