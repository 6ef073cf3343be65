#pragma once

#include <string>

#include "core/input/text.hpp"

namespace fluxfront::test {

/// A rotor of four poles in a stator of six closed slots, with every kind of entity.
inline std::string dxf_sample() {
    std::string groups =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS "
        "0 BLOCK 2 pole 10 0 20 0 0 LWPOLYLINE 8 MAGNET 90 4 70 1 10 40 20 -14 10 45 20 -14 10 45 20 14 10 40 20 14 "
        "0 ELLIPSE 10 28 20 0 11 0 21 5 40 0.5 41 0 42 6.283185307 0 ENDBLK "
        "0 BLOCK 2 slot 10 0 20 0 0 POLYLINE 70 0 0 VERTEX 10 80 20 -15 0 VERTEX 10 60 20 -10 42 -0.2 "
        "0 VERTEX 10 60 20 10 0 SEQEND 0 LINE 10 60 20 10 11 80 21 15 "
        "0 SPLINE 71 2 72 6 73 3 40 0 40 0 40 0 40 1 40 1 40 1 10 80 20 -15 10 88 20 0 10 80 20 15 0 ENDBLK 0 ENDSEC "
        "0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 100 0 CIRCLE 10 0 20 0 40 55 0 CIRCLE 10 0 20 0 40 54 "
        "0 ARC 10 0 20 0 40 15 50 0 51 360 230 -1 ";
    for (int pole = 0; pole < 4; ++pole) {
        groups += "0 INSERT 2 pole 42 -1 50 " + std::to_string(90 * pole) + " ";
    }
    for (int slot = 0; slot < 6; ++slot) {
        groups += "0 INSERT 2 slot 50 " + std::to_string(60 * slot) + " ";
    }
    return replaced(groups + "0 ENDSEC 0 EOF ", " ", "\n");
}

/// One pole of such a rotor.
inline std::string femm_sample() {
    return replaced(
        "[Format] = 4.0;[Depth] = 50;[LengthUnits] = millimeters;<BeginBlock>;<BlockName> = \"Iron\";<BHPoints> = 3;"
        "0 0;1 200;2 50000;<BeginBlock>;<Mu_x> = 1.05;<H_c> = 900000;<BeginCircuit>;[NumPoints] = 8;"
        "10 -10;40 -40;40 40;10 10;40 -14;45 -14;45 14;40 14;[NumSegments] = 6;0 1;2 3;4 5;5 6;6 7;7 4;"
        "[NumArcSegments] = 2;1 2 90;0 3 90;[NumBlockLabels] = 2;25 0 1 -1 0 0 0 1 0;42 0 2 -1 0 0 0 1 0 \"theta\";",
        ";", "\n");
}

}  // namespace fluxfront::test
