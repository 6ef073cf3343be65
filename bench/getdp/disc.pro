// The stator is a wound tape. The phase's slots lie round the sector's far side, and its coils' ends fill their overhang.

Function {
  normal[] = Vector[X[], Y[], 0] / radius[];
  coil[] = Vector[0, 0, 0];

  // The turns that link the flux through the slots' depth, for each metre of it. $1 is the angle of a slot.
  in_core[] = Max[inner, Min[outer, radius[]]];
  before[] = Max[-0.5, Min[0.5, in_core[] * Sin[$1 - Atan2[Y[], X[]]] / slot_width]];
  slot[] = spoke_angle + ($1 - (belt - 1) / 2) * slot_pitch;
  turns[] = before[slot[0]] + (belt > 1 ? before[slot[1]] : 0);
  fading[] = Max[0, 1 - Max[(inner - radius[]) / inner_overhang, Max[0, (radius[] - outer) / outer_overhang]]];
  linked[] = Vector[0, 0, (Z[] > shoulder && Z[] < bottom) ? turns[] * fading[] / (bottom - shoulder) : 0];
}
