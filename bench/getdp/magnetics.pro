// Nonlinear magnetostatics.
// For each current the rotor steps through its positions, forwards and backwards in turn, so that every solution starts
// from a neighbouring one; extrapolating from two saves no iterations.
// Torque is Arkkio's integral over the two layers of the air gap that do not deform.

Include "plane.pro";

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
