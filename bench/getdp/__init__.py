"""Fluxfront against GetDP, an independent finite-element solver, on meshes made by Gmsh."""
