// Steady conduction in half of a slot pitch. Heat leaves through the fit to the housing alone, which is at 0.
// Prints the mean rise of slot, teeth and yoke, and the highest in the slot, for heat in the slot and then in the iron.

Include "data.pro";

Group {
  Steel = Region[{Teeth, Yoke}];
  Solid = Region[{Steel, Bundle, Liner, Air}];
}

Function {
  k[Steel] = steel_conductivity;
  k[Bundle] = bundle_conductivity;
  k[Liner] = liner_conductivity;
  k[Air] = air_conductivity;
  heat[Bundle] = $in_slot * slot_heat;
  heat[Steel] = (1 - $in_slot) * iron_heat;
}

Jacobian {
  { Name Plane; Case { { Region Back; Jacobian Sur; } { Region All; Jacobian Vol; } } }
}

Integration {
  { Name Gauss2;
    Case { { Type Gauss; Case { { GeoElement Line; NumberOfPoints 2; } { GeoElement Triangle; NumberOfPoints 3; } } } }
  }
}

FunctionSpace {
  { Name Rise; Type Form0;
    BasisFunction { { Name w; NameOfCoef t; Function BF_Node; Support Region[{Solid, Back}]; Entity NodesOf[All]; } }
  }
}

Formulation {
  { Name Conduction; Type FemEquation;
    Quantity { { Name t; Type Local; NameOfSpace Rise; } }
    Equation {
      Integral { [ k[] * Dof{d t}, {d t} ]; In Solid; Jacobian Plane; Integration Gauss2; }
      Integral { [ contact_film * Dof{t}, {t} ]; In Back; Jacobian Plane; Integration Gauss2; }
      Integral { [ -heat[], {t} ]; In Region[{Steel, Bundle}]; Jacobian Plane; Integration Gauss2; }
    }
  }
}

Resolution {
  { Name Run;
    System { { Name S; NameOfFormulation Conduction; } }
    Operation {
      For source In {0 : 1}
        Evaluate[$in_slot = 1 - source];
        Generate[S];
        Solve[S];
        PostOperation[Rises];
        Print[{$slot / bundle_area, #1, $teeth / teeth_area, $yoke / yoke_area},
              Format "%.9g %.9g %.9g %.9g", File "result.txt"];
      EndFor
    }
  }
}

PostProcessing {
  { Name Results; NameOfFormulation Conduction;
    Quantity {
      { Name rise; Value { Term { [ {t} ]; In Solid; Jacobian Plane; } } }
      { Name total; Value { Integral { [ {t} ]; In Solid; Jacobian Plane; Integration Gauss2; } } }
    }
  }
}

PostOperation {
  { Name Rises; NameOfPostProcessing Results;
    Operation {
      Print[total[Bundle], OnGlobal, Format Table, StoreInVariable $slot, File "unused.txt"];
      Print[total[Teeth], OnGlobal, Format Table, StoreInVariable $teeth, File "unused.txt"];
      Print[total[Yoke], OnGlobal, Format Table, StoreInVariable $yoke, File "unused.txt"];
      Print[rise, OnElementsOf Bundle, Format Table, StoreMaxInRegister 1, File "unused.txt"];
    }
  }
}
