// The fundamental of a radial machine's winding. Its turns fill the slots' depth, and their ends the overhang.

Function {
  normal[] = Vector[0, 0, 1];
  coil[] = Vector[0, 0, 0];

  turns[] = Cos[pole_pairs * Atan2[Y[], X[]]] * Max[0, Min[1, 1 - (Z[] - stack_end) / overhang]];
  linked[] = (radius[] > shoulder && radius[] < bottom ? turns[] : 0) * Vector[X[], Y[], 0] / radius[];
}
