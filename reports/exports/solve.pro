// From here on, the file is the same for every machine.

Group {
  BandTriangles = Region[100000];
  Band = MovingBand2D[BandTriangles, StatorBand, RotorBand, sectors];
  Linear = Region[{Air, Gap, Band, Coils, Magnets}];
  Meshed = Region[{Air, Gap, Coils, Magnets, Steel}];
}

Function {
  nu[Region[{Air, Gap, Band, Coils}]] = 1 / mu0;
  dh_db[] = nu[$1] * TensorDiag[1, 1, 1] + 2 * nu_slope[$1] * SquDyadicProduct[$1];
  phase_angle[] = pole_pairs * $rotation - phase[] * 2 * Pi / 3;
  // Phase 3 is the winding on the rotor.
  current[] = (phase[] == 3) ? i_field : (id * Cos[phase_angle[]] - iq * Sin[phase_angle[]]) / parallel_paths;
  turned[] = Rotate[XYZ[], 0, 0, $1];
}

Jacobian { { Name Plane; Case { { Region RotorBand; Jacobian Sur; } { Region All; Jacobian Vol; } } } }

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
        { Region CutEnd; SubRegion Region[{Fixed, RotorBand}]; Type Link;
          RegionRef CutStart; SubRegionRef Region[{Fixed, RotorBand}];
          Coefficient sector_sign; Function turned[-2 * Pi / sectors]; }
        // An image leaves its last node to the next one.
        For k In {1 : sectors - 1}
          { Region Image~{k}; SubRegion Image~{(k + 1) % sectors}; Type Link;
            RegionRef Image_0; SubRegionRef Image_1;
            Coefficient sector_sign^k; Function turned[-2 * Pi * k / sectors]; }
        EndFor
      EndIf
    }
  }
}

FunctionSpace {
  { Name Potential; Type Form1P;
    BasisFunction {
      { Name w; NameOfCoef a; Function BF_PerpendicularEdge;
        Support Region[{Steel, Linear, RotorBand}]; Entity NodesOf[All]; }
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
      // GetDP numbers only the nodes of elements in some term, and the band has no elements at first.
      Integral { [ 0 * Dof{a}, {a} ]; In RotorBand; Jacobian Plane; Integration Centre; }
    }
  }
}

Resolution {
  { Name Torque;
    System { { Name S; NameOfFormulation Field; } }
    Operation {
      InitMovingBand2D[Band];
      MeshMovingBand2D[Band];
      InitSolution[S];
      DeleteFile[StrCat[stem, "-torque.txt"]];
      Evaluate[$rotation = 0, $sum = 0];
      For k In {0 : positions - 1}
        IterativeLoop[100, 1e-6, Max[0.2, Min[1, 16 / $Iteration]]] { GenerateJac[S]; SolveJac[S]; }
        If (k == 0)
          PostOperation[Maps];
        EndIf
        PostOperation[TorqueHere];
        Print[{$rotation * 180 / Pi, $torque}, Format "%g %.8g", File StrCat[stem, "-torque.txt"]];
        Evaluate[$sum = $sum + $torque, $rotation = $rotation + torque_period / positions];
        ChangeOfCoordinates[NodesOf[Rotor], turned[torque_period / positions]];
        MeshMovingBand2D[Band];
      EndFor
      Print[{$sum / positions}, Format "Mean torque: %.8g Nm"];
    }
  }
}

PostProcessing {
  { Name Results; NameOfFormulation Field;
    Quantity {
      { Name az; Value { Term { [ CompZ[{a}] ]; In Meshed; Jacobian Plane; } } }
      { Name b; Value { Term { [ {d a} ]; In Meshed; Jacobian Plane; } } }
      // Arkkio's integral, over the two thirds of the gap that do not deform.
      { Name torque; Value { Integral {
        [ sectors * stack_length / (mu0 * 2 * gap / 3) * ({d a} * Unit[XYZ[]]) * CompZ[XYZ[] /\ {d a}] ];
        In Gap; Jacobian Plane; Integration Centre; } } }
    }
  }
}

PostOperation {
  { Name Maps; NameOfPostProcessing Results;
    Operation {
      Print[az, OnElementsOf Meshed, File StrCat[stem, "-az.pos"]];
      Print[b, OnElementsOf Meshed, File StrCat[stem, "-b.pos"]];
    }
  }
  { Name TorqueHere; NameOfPostProcessing Results;
    Operation { Print[torque[Gap], OnGlobal, Format Table, StoreInVariable $torque, File ""]; }
  }
}
