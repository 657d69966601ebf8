#pragma once

#include "core/io/ProjectFile.h"

#include <QDateTime>
#include <QLockFile>

#include <memory>

namespace taktline::ui {

/// Where unsaved work belongs.
struct Origin {
    QString title;
    /// Empty if it was never saved.
    QString path;
    /// `DiskWatch::stampOf` the file as the work found it.
    QByteArray stamp;
};

/// A project file with a window's unsaved work. It is locked for as long as this object lives, and the lock
/// of a dead process counts for nothing, so a copy that can be locked is one that nobody looks after.
class RecoveryCopy {
public:
    /// A copy with a new name. Nothing is on the disk before the first `write`.
    explicit RecoveryCopy(const QString& folder);
    /// The copies that no running window owns, newest first.
    static std::vector<std::shared_ptr<RecoveryCopy>> abandonedIn(const QString& folder);

    const QString& path() const { return m_path; }
    QDateTime time() const;
    Origin origin() const;
    /// Throws `InputError`.
    io::LoadedProject read() const;
    /// Throws `io::WriteError`.
    void write(Project project, const Origin& origin);
    void remove() const;

private:
    RecoveryCopy(const QString& folder, const QString& name);

    QString m_path;
    QLockFile m_lock;
};

} // namespace taktline::ui
