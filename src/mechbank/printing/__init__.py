"""A sitting as PDFs: Jinja2 writes the pages, WeasyPrint lays them out, and we paint maths and figures."""
