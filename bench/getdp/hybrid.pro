// The field coil enters as the field that it would have as an endless solenoid, whose curl is its current.

Function {
  normal[] = Vector[0, 0, 1];
  inside[] = Max[0, Min[1, (coil_outer - radius[]) / (coil_outer - coil_inner)]];
  coil[] = Vector[0, 0, (Z[] > coil_start && Z[] < coil_end) ? -current * turns * inside[] / (coil_end - coil_start) : 0];

  // The turns that link the flux through the slots' depth, for each metre of it.
  in_slots[] = radius[] > shoulder && radius[] < bottom && Z[] < stack_end;
  linked[] = (in_slots[] ? (Atan2[Y[], X[]] < spoke_angle ? 1 : -1) : 0) * Vector[X[], Y[], 0] / radius[] / (bottom - shoulder);
}
