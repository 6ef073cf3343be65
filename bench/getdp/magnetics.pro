// Nonlinear magnetostatics in the vector potential, on linear triangles with a moving band.
// For each current the rotor steps through its positions, forwards and backwards in turn, so that every solution starts
// from a neighbouring one; extrapolating from two saves no iterations.
// Torque is Arkkio's integral over the two layers of the air gap that do not deform.

Include "data.pro";

Group {
  BandTriangles = Region[100000];
  Band = MovingBand2D[BandTriangles, StatorBand, RotorBand, sectors];
  Gap = Region[{StatorGap, RotorGap}];
  Steel = Region[{StatorSteel, RotorSteel}];
  Air = Region[{StatorAir, RotorAir, Gap, Band, Coils, FieldCoils}];
  Linear = Region[{Air, Magnets}];
  Moving = Region[{RotorSteel, RotorAir, RotorGap, RotorMagnets, FieldCoils, RotorBand}];
}

Function {
  mu0 = 4e-7 * Pi;
  step = electrical_step / pole_pairs;
  nu[Air] = 1 / mu0;
  DefineFunction[br, field_density];  // where there is no magnet, or no field winding
  nu[Magnets] = 1 / (mu0 * recoil);
  nu[StatorSteel] = InterpolationLinear[SquNorm[$1]]{stator_table()};
  nu[RotorSteel] = InterpolationLinear[SquNorm[$1]]{rotor_table()};
  nu_slope[StatorSteel] = dInterpolationLinear[SquNorm[$1]]{stator_table()};
  nu_slope[RotorSteel] = dInterpolationLinear[SquNorm[$1]]{rotor_table()};
  dh_db[] = nu[$1] * TensorDiag[1, 1, 1] + 2 * nu_slope[$1] * SquDyadicProduct[$1];
  angle[] = pole_pairs * $rotation;
  current[] = $id * Cos[angle[] - phase_axis[]] - $iq * Sin[angle[] - phase_axis[]];
  turned[] = Rotate[XYZ[], 0, 0, $1];
}

Jacobian { { Name Plane; Case { { Region Reached; Jacobian Sur; } { Region All; Jacobian Vol; } } } }

Integration {
  { Name Centre;
    Case { { Type Gauss; Case { { GeoElement Line; NumberOfPoints 1; } { GeoElement Triangle; NumberOfPoints 1; } } } }
  }
}

Constraint {
  { Name Boundaries;
    Case {
      { Region Fixed; Value 0; }
      If (sectors > 1)
        { Region CutEnd; Type Link; RegionRef CutStart; Coefficient sector_sign; Function turned[-2 * Pi / sectors]; }
        For k In {1 : sectors - 1}
          { Region Image~{k}; Type Link; RegionRef Image_0; Coefficient sector_sign^k;
            Function turned[-2 * Pi * k / sectors]; }
        EndFor
      EndIf
    }
  }
}

FunctionSpace {
  { Name Potential; Type Form1P;
    BasisFunction {
      { Name w; NameOfCoef a; Function BF_PerpendicularEdge;
        Support Region[{Steel, Linear, Reached}]; Entity NodesOf[All]; }
    }
    Constraint { { NameOfCoef a; EntityType NodesOf; NameOfConstraint Boundaries; } }
  }
}

Formulation {
  { Name Field; Type FemEquation;
    Quantity { { Name a; Type Local; NameOfSpace Potential; } }
    Equation {
      Integral { [ nu[] * Dof{d a}, {d a} ]; In Linear; Jacobian Plane; Integration Centre; }
      Integral { [ nu[{d a}] * {d a}, {d a} ]; In Steel; Jacobian Plane; Integration Centre; }
      Integral { JacNL[ dh_db[{d a}] * Dof{d a}, {d a} ]; In Steel; Jacobian Plane; Integration Centre; }
      Integral { [ -nu[] * br[], {d a} ]; In Magnets; Jacobian Plane; Integration Centre; }
      Integral { [ Vector[0, 0, -turn_density[] * current[]], {a} ]; In Coils; Jacobian Plane; Integration Centre; }
      Integral { [ Vector[0, 0, -field_density[] * $field], {a} ]; In FieldCoils; Jacobian Plane; Integration Centre; }
      // GetDP numbers only the nodes of elements in some term, and the band has no elements at first.
      Integral { [ 0 * Dof{a}, {a} ]; In Reached; Jacobian Plane; Integration Centre; }
    }
  }
}

Resolution {
  { Name Run;
    System { { Name S; NameOfFormulation Field; } }
    Operation {
      InitMovingBand2D[Band];
      MeshMovingBand2D[Band];
      InitSolution[S];
      Evaluate[$rotation = 0];
      For c In {0 : #currents_d() - 1}
        Evaluate[$id = currents_d(c), $iq = currents_q(c), $field = currents_field(c)];
        For k In {0 : positions - 1}
          Evaluate[$begun = GetCpuTime[]];
          If (k > 0)
            ChangeOfCoordinates[NodesOf[Moving], turned[(-1)^c * step]];
            Evaluate[$rotation = $rotation + (-1)^c * step];
            MeshMovingBand2D[Band];
          EndIf
          Evaluate[$newton = GetCpuTime[]];
          IterativeLoop[max_iterations, tolerance, 1] { GenerateJac[S]; SolveJac[S]; Evaluate[$steps = $Iteration]; }
          Evaluate[$newton = GetCpuTime[] - $newton];
          PostOperation[Totals];
          Print[{angle[], $torque, CompX[$flux], CompY[$flux], $steps, GetCpuTime[] - $begun, $newton},
                Format "%.12g %.12g %.12g %.12g %g %g %g", File "result.txt"];
        EndFor
      EndFor
    }
  }
}

PostProcessing {
  { Name Results; NameOfFormulation Field;
    Quantity {
      { Name torque; Value { Integral {
        [ rotor_side * sectors * stack_length / (mu0 * 2 * gap / 3) * ({d a} * Unit[XYZ[]]) * CompZ[XYZ[] /\ {d a}] ];
        In Gap; Jacobian Plane; Integration Centre; } } }
      // The space vector of the three flux linkages.
      { Name flux; Value { Integral {
        [ 2 / 3 * sectors * stack_length * turn_density[] * CompZ[{a}] *
          Vector[Cos[phase_axis[]], Sin[phase_axis[]], 0] ];
        In Coils; Jacobian Plane; Integration Centre; } } }
    }
  }
}

PostOperation {
  { Name Totals; NameOfPostProcessing Results;
    Operation {
      Print[torque[Gap], OnGlobal, Format Table, StoreInVariable $torque, File "unused.txt"];
      Print[flux[Coils], OnGlobal, Format Table, StoreInVariable $flux, File "unused.txt"];
    }
  }
}
