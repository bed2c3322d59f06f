"""Any straight elastic beam, solved exactly.

Loads are positive downward and couples clockwise; reactions and deflections upward; moments sagging.
Shear is dM/dx and slope is dy/dx. Any consistent units will do.
"""

from mechbank.mechanics.beams._beam import Beam, Extreme
from mechbank.mechanics.beams._parts import Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller

__all__ = ["Beam", "Couple", "DistributedLoad", "Extreme", "Fixed", "Pin", "PointLoad", "Roller"]
