#pragma once

#include "core/io/text/Reading.h"
#include "core/io/yaml/Node.h"

namespace taktline::io {

/// Typed access to one mapping of a project file. Asking for a key is what makes it known.
/// A value of the wrong shape is reported as an error and reads as if it were missing.
class Fields {
public:
    /// `owner` names the mapping within a sentence, such as "task 7".
    Fields(Reading& reading, const yaml::Node& node, std::string owner, Subject subject = {});

    Reading& reading() const { return m_reading; }
    const yaml::Node& node() const { return m_node; }
    const std::string& owner() const { return m_owner; }
    void setOwner(std::string owner) { m_owner = std::move(owner); }
    void error(const yaml::Node& at, std::string message) const;

    /// Null if the key is missing or its value is a YAML null.
    const yaml::Node* find(std::string_view key);
    /// As typed, even `null`.
    std::string id(std::string_view key);
    std::string text(std::string_view key);
    std::optional<Decimal> decimal(std::string_view key);
    std::optional<bool> flag(std::string_view key);
    /// A single value counts as a list of one.
    std::span<const yaml::Node> list(std::string_view key);
    std::vector<std::string> ids(std::string_view key);
    Fields inner(std::string_view key);

    /// For the items of the list under `key`.
    std::vector<std::string> idsOf(std::span<const yaml::Node> items, std::string_view key) const;
    std::optional<Decimal> decimalOf(const yaml::Node& value, std::string_view key) const;

    /// Warns of each key that nobody asked for, and adds it to `kept`.
    void keepUnknown(UnknownKeys& kept, std::string_view within = {}) const;
    /// For a mapping that makes no sense with a key left out.
    void refuseUnknown() const;

private:
    const yaml::Node* entry(std::string_view key);
    bool checkScalar(const yaml::Node& value, std::string_view key) const;
    bool isKnown(const yaml::Node& value) const;
    std::string describe(std::string_view key) const;

    Reading& m_reading;
    const yaml::Node& m_node;
    std::string m_owner;
    Subject m_subject;
    std::vector<std::string_view> m_known;
};

} // namespace taktline::io
