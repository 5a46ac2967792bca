"""A short cut to the PDF for what holds most of a report's boxes: steps, tables, symbols, contents, labels and margins.

WeasyPrint gets each as a picture of known size, and the type in it is set here, from the same HTML and the same style
sheet. A test holds every letter against the place that WeasyPrint would give it. What this package does not know, it
leaves to WeasyPrint.
"""
