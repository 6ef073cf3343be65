#include "optimizers/cluster/messages.hpp"

#include "optimizers/store/bytes.hpp"

namespace fluxfront {

std::string HelloMessage::bytes() const {
    ByteWriter writer;
    writer.put(command).put(allocation.host);
    writer.put(allocation.own_limit).put(allocation.host_limit).put(allocation.before_binding);
    for (const int processor : allocation.processors) {
        writer.put(processor);
    }
    return writer.bytes();
}

HelloMessage HelloMessage::from(std::string_view bytes) {
    ByteReader reader(bytes);
    HelloMessage message{reader.text(),
                         {reader.text(), {}, reader.number<int>(), reader.number<int>(), reader.number<int>()}};
    while (reader.left() > 0) {
        message.allocation.processors.push_back(reader.number<int>());
    }
    return message;
}

std::string ProblemMessage::bytes() const {
    ByteWriter writer;
    writer.put(threads).put(revision);
    for (const auto& [name, text] : documents) {
        writer.put(name).put(text);
    }
    return writer.bytes();
}

ProblemMessage ProblemMessage::from(std::string_view bytes) {
    ByteReader reader(bytes);
    ProblemMessage message{reader.number<int>(), reader.number<int>()};
    while (reader.left() > 0) {
        const std::string name = reader.text();
        message.documents[name] = reader.text();
    }
    return message;
}

std::string DesignMessage::bytes() const {
    return ByteWriter().put(index).put(level).put(design).bytes();
}

DesignMessage DesignMessage::from(std::string_view bytes) {
    ByteReader reader(bytes);
    return {reader.number<std::size_t>(), reader.number<FidelityLevel>(), reader.design()};
}

std::string ResultMessage::bytes() const {
    ByteWriter writer;
    writer.put(index);
    if (evaluation) {
        writer.put(*evaluation);
    }
    return writer.bytes();
}

ResultMessage ResultMessage::from(std::string_view bytes) {
    ByteReader reader(bytes);
    return {reader.number<std::size_t>(), reader.left() > 0 ? std::optional(reader.evaluation()) : std::nullopt};
}

}  // namespace fluxfront
