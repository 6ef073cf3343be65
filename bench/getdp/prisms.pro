// Nonlinear 3D magnetostatics in the vector potential, on edge elements with a tree gauge. No flux crosses Boundary.
// machine.pro gives the sheets' normal, the field of a coil, and what the winding links.

Include "data.pro";
Function { radius[] = Sqrt[X[]^2 + Y[]^2]; }
Include "machine.pro";

Group {
  Sheets = Region[{StatorSheets, RotorSheets}];
  Steel = Region[{Sheets, Solid}];
  Magnets = Region[{Spoke, AxialMagnet}];
  Linear = Region[{Air, Magnets}];
  Domain = Region[{Steel, Linear}];
}

Function {
  mu0 = 4e-7 * Pi;
  nu[Air] = 1 / mu0;
  nu[Magnets] = 1 / (mu0 * recoil);
  br[Spoke] = remanence * Vector[Sin[spoke_angle], -Cos[spoke_angle], 0];
  br[AxialMagnet] = Vector[0, 0, remanence];

  // Sheets saturate by the flux in their plane. Across them, steel and insulation lie in series.
  plane[Sheets] = TensorDiag[1, 1, 1] - SquDyadicProduct[normal[]];
  plane[Solid] = TensorDiag[1, 1, 1];
  across[Sheets] = SquDyadicProduct[normal[]] * (1 - stacking_factor + stacking_factor / 1000) / mu0;
  across[Solid] = TensorDiag[0, 0, 0];
  secant[StatorSheets] = InterpolationLinear[SquNorm[$1]]{stator_table()};
  secant[RotorSheets] = InterpolationLinear[SquNorm[$1]]{rotor_table()};
  secant[Solid] = InterpolationLinear[SquNorm[$1]]{solid_table()};
  slope[StatorSheets] = dInterpolationLinear[SquNorm[$1]]{stator_table()};
  slope[RotorSheets] = dInterpolationLinear[SquNorm[$1]]{rotor_table()};
  slope[Solid] = dInterpolationLinear[SquNorm[$1]]{solid_table()};
  nu[Steel] = secant[plane[] * $1] * plane[] + across[];
  bend[] = 2 * slope[plane[] * $1] * SquDyadicProduct[plane[] * $1];
}

Jacobian { { Name Volume; Case { { Region All; Jacobian Vol; } } } }
Integration { { Name Gauss; Case { { Type Gauss; Case { { GeoElement Prism; NumberOfPoints 6; } } } } } }

Constraint {
  { Name Tight; Case { { Region Boundary; Value 0; } } }
  { Name Gauge; Case { { Region Domain; SubRegion Boundary; Value 0; } } }
}

FunctionSpace {
  { Name Potential; Type Form1;
    BasisFunction { { Name w; NameOfCoef a; Function BF_Edge; Support Region[{Domain, Boundary}]; Entity EdgesOf[All]; } }
    Constraint {
      { NameOfCoef a; EntityType EdgesOf; NameOfConstraint Tight; }
      { NameOfCoef a; EntityType EdgesOfTreeIn; EntitySubType StartingOn; NameOfConstraint Gauge; }
    }
  }
}

Formulation {
  { Name Field; Type FemEquation;
    Quantity { { Name a; Type Local; NameOfSpace Potential; } }
    Equation {
      Integral { [ nu[] * Dof{d a}, {d a} ]; In Linear; Jacobian Volume; Integration Gauss; }
      Integral { [ nu[{d a}] * Dof{d a}, {d a} ]; In Steel; Jacobian Volume; Integration Gauss; }
      Integral { JacNL [ bend[{d a}] * Dof{d a}, {d a} ]; In Steel; Jacobian Volume; Integration Gauss; }
      Integral { [ -nu[] * br[], {d a} ]; In Magnets; Jacobian Volume; Integration Gauss; }
      Integral { [ -coil[], {d a} ]; In Domain; Jacobian Volume; Integration Gauss; }
    }
  }
}

Resolution {
  { Name Run;
    System { { Name A; NameOfFormulation Field; } }
    Operation {
      InitSolution[A];
      Evaluate[$last = 0, $linkage = 0, $change = 1, $step = 0];
      While[$change > 1e-4 && $step < 40] {
        GenerateJac[A]; SolveJac[A];
        PostOperation[Linkage];
        Evaluate[$change = Fabs[1 - $last / $linkage], $last = $linkage, $step = $step + 1];
      }
      Print[{$linkage, $change}, Format "%.10g %g", File "result.txt"];
    }
  }
}

PostProcessing {
  { Name Field; NameOfFormulation Field;
    Quantity { { Name linkage; Value { Integral { [ linked[] * {d a} ]; In Domain; Jacobian Volume; Integration Gauss; } } } }
  }
}

PostOperation {
  { Name Linkage; NameOfPostProcessing Field;
    Operation { Print[linkage[Domain], OnGlobal, Format Table, StoreInVariable $linkage, File "linkage.txt"]; }
  }
}
