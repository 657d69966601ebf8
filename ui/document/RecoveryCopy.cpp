#include "ui/document/RecoveryCopy.h"

#include "core/io/WriteError.h"
#include "ui/common/Text.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace taktline::ui {
namespace {

/// The origin is a comment on the first line, so one atomic write covers both and the copy opens anywhere.
constexpr std::string_view originMark = "# Unsaved work of ";

} // namespace

RecoveryCopy::RecoveryCopy(const QString& folder)
    : RecoveryCopy(folder, QUuid::createUuid().toString(QUuid::Id128)) {}

RecoveryCopy::RecoveryCopy(const QString& folder, const QString& name)
    : m_path(QDir(folder).filePath(name + ".yaml")), m_lock(QDir(folder).filePath(name + ".lock")) {
    // Age alone never makes a lock stale: a window may stay open for weeks.
    m_lock.setStaleLockTime(0);
}

std::vector<std::shared_ptr<RecoveryCopy>> RecoveryCopy::abandonedIn(const QString& folder) {
    std::vector<std::shared_ptr<RecoveryCopy>> copies;
    // A lock without a copy goes away by being taken and released.
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.yaml", "*.lock"}, QDir::Files, QDir::Time)) {
        std::shared_ptr<RecoveryCopy> copy(new RecoveryCopy(folder, file.completeBaseName()));
        if (copy->m_lock.tryLock() && QFileInfo::exists(copy->m_path))
            copies.push_back(std::move(copy));
    }
    return copies;
}

QDateTime RecoveryCopy::time() const {
    return QFileInfo(m_path).lastModified();
}

Origin RecoveryCopy::origin() const {
    QFile file(m_path);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    const QJsonObject json = QJsonDocument::fromJson(file.readLine().mid(originMark.size())).object();
    return {json["title"].toString(), json["path"].toString(), json["stamp"].toString().toLatin1()};
}

io::LoadedProject RecoveryCopy::read() const {
    io::LoadedProject loaded = io::loadProject(filePath(m_path));
    if (std::string& heading = loaded.project.heading; heading.starts_with(originMark))
        heading.erase(0, heading.find('\n') + 1);
    // They would point into a file that the user has never seen.
    for (Diagnostic& diagnostic : loaded.diagnostics)
        diagnostic.place.clear();
    return loaded;
}

void RecoveryCopy::write(Project project, const Origin& origin) {
    const QString folder = QFileInfo(m_path).path();
    if (!QDir().mkpath(folder) || !(m_lock.isLocked() || m_lock.tryLock()))
        throw io::WriteError(QCoreApplication::translate("RecoveryCopy", "%1 cannot be written.")
                                 .arg(QDir::toNativeSeparators(folder))
                                 .toStdString());
    const QJsonObject json{
        {"title", origin.title}, {"path", origin.path}, {"stamp", QString::fromLatin1(origin.stamp)}};
    project.heading.insert(0, std::string(originMark) +
                                  QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString() + '\n');
    io::saveProject(project, filePath(m_path));
}

void RecoveryCopy::remove() const {
    QFile::remove(m_path);
}

} // namespace taktline::ui
