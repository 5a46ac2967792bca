"""What a spec must state before strength can be rated."""

from reportgen.methods.interface import LOADED

RATED = (*LOADED, "sigma_Hlim_1", "sigma_Hlim_2")
