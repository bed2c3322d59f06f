id: 6B03
title: Material for a vessel that holds chemicals
type: B
note: The tutorial's "special materials" is vague, and "non-ferrous" can be defended too. The key here says what is special.
question: A pressure vessel that is to hold a corrosive chemical should be made of, or lined with,
choice:
  right: a special material that resists that chemical
  wrong:
    - plain mild steel, whatever the chemical is
    - grey cast iron, whatever the chemical is
    - whichever metal has the highest Young's modulus
    - whichever metal has the highest tensile strength
    - whichever material has the lowest Poisson's ratio
    - the lightest metal that is available
explanation: Corrosion thins the wall and so raises its stress. The material is chosen to resist attack by the contents.
