// What the plane magnetic problems share: the vector potential on linear triangles, with a moving band.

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
  { Name Square; Case { { Type Gauss; Case { { GeoElement Triangle; NumberOfPoints 3; } } } } }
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
