// Eddy currents in solid conductors that carry given currents, while the rotor turns at a steady speed.
// Time steps by the backward difference of second order. The first two solutions are static.

Include "plane.pro";

Function { weight[] = $eddy / time_step; }

// The voltage along each conductor, per metre.
FunctionSpace {
  { Name Voltage; Type Form1P;
    BasisFunction { { Name r; NameOfCoef u; Function BF_RegionZ; Support Coils; Entity Coils; } }
  }
}

Formulation {
  { Name Field; Type FemEquation;
    Quantity { { Name a; Type Local; NameOfSpace Potential; } { Name u; Type Local; NameOfSpace Voltage; } }
    Equation {
      Integral { [ nu[] * Dof{d a}, {d a} ]; In Linear; Jacobian Plane; Integration Centre; }
      Integral { [ nu[{d a}] * {d a}, {d a} ]; In Steel; Jacobian Plane; Integration Centre; }
      Integral { JacNL[ dh_db[{d a}] * Dof{d a}, {d a} ]; In Steel; Jacobian Plane; Integration Centre; }
      Integral { [ -nu[] * br[], {d a} ]; In Magnets; Jacobian Plane; Integration Centre; }
      Integral { [ 0 * Dof{a}, {a} ]; In Reached; Jacobian Plane; Integration Centre; }

      // The unknown u is that voltage times time_step / 1.5, which keeps the matrix symmetric.
      Integral { [ 1.5 * sigma * weight[] * Dof{a}, {a} ]; In Coils; Jacobian Plane; Integration Square; }
      Integral { [ 1.5 * sigma * weight[] * Dof{u}, {a} ]; In Coils; Jacobian Plane; Integration Square; }
      Integral { [ sigma * weight[] * (0.5 * {a}[2] - 2 * {a}[1]), {a} ]; In Coils; Jacobian Plane; Integration Square; }
      Integral { [ 1.5 * sigma * weight[] * Dof{a}, {u} ]; In Coils; Jacobian Plane; Integration Square; }
      Integral { [ 1.5 * sigma * weight[] * Dof{u}, {u} ]; In Coils; Jacobian Plane; Integration Square; }
      Integral { [ sigma * weight[] * (0.5 * {a}[2] - 2 * {a}[1]), {u} ]; In Coils; Jacobian Plane; Integration Square; }
      // The mean current density is given, so u only keeps the eddy currents' sum at zero.
      Integral { [ Vector[0, 0, -turn_density[] * current[]], {a} ]; In Coils; Jacobian Plane; Integration Centre; }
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
      InitSolution[S];
      Evaluate[$rotation = 0, $id = currents_d(0), $iq = currents_q(0), $done = 0];
      TimeLoopTheta[0, steps * time_step, time_step, 1] {
        Evaluate[$eddy = $done < 2 ? 1e-6 : 1];
        IterativeLoop[max_iterations, tolerance, 1] { GenerateJac[S]; SolveJac[S]; Evaluate[$steps = $Iteration]; }
        PostOperation[Losses];
        Print[{$all, $at_gap, $steps}, Format "%.12g %.12g %g", File "result.txt"];
        ChangeOfCoordinates[NodesOf[Moving], turned[step]];
        Evaluate[$rotation = $rotation + step, $done = $done + 1];
        MeshMovingBand2D[Band];
      }
    }
  }
}

PostProcessing {
  { Name Results; NameOfFormulation Field;
    Quantity {
      { Name eddy_loss; Value { Integral {
        [ sectors * stack_length * sigma * SquNorm[(1.5 * ({a} + {u}) - 2 * {a}[1] + 0.5 * {a}[2]) / time_step] ];
        In Coils; Jacobian Plane; Integration Square; } } }
    }
  }
}

PostOperation {
  { Name Losses; NameOfPostProcessing Results; LastTimeStepOnly;
    Operation {
      Print[eddy_loss[Coils], OnGlobal, Format Table, StoreInVariable $all, File "unused.txt"];
      Print[eddy_loss[GapLayer], OnGlobal, Format Table, StoreInVariable $at_gap, File "unused.txt"];
    }
  }
}
