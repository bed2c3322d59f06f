"""An auto-graded exercise bank for Strength of Materials."""
