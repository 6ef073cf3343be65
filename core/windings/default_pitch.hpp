#pragma once

#include <optional>
#include <string>

#include "core/windings/winding.hpp"

// The pitch of a winding for which none is given. The choice must be one that check_winding accepts.

namespace fluxfront {

/// The most slots that fit in a pole pitch, and at least 1; or one more, where only that can be wound in one layer.
int short_pitch(WindingChoice choice);

/// Where the default is longer than short_pitch: both pitches and their winding factors, in a sentence.
std::optional<std::string> longer_pitch_note(const WindingChoice& choice);

}  // namespace fluxfront
