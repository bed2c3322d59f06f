"""Simulated answer sheets: printed by mechbank, filled in by made-up hands, then scanned or photographed.

Nothing here knows how the reader works. It takes only the places of bubbles and boxes from the layout.
"""
