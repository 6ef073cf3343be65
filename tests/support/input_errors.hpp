#pragma once

#include <exception>
#include <string>

namespace fluxfront::test {

/// The text of the error of this kind that `action` throws, or "no error".
template <class Error, class Action>
std::string message_of(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

}  // namespace fluxfront::test
