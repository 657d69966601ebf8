#include "ui/document/DiskWatch.h"

#include <QApplication>
#include <QCryptographicHash>
#include <QFileInfo>

#include <utility>

namespace taktline::ui {

DiskWatch::DiskWatch() {
    // Other programs save in several steps.
    m_delay.setInterval(300);
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &DiskWatch::look);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, &DiskWatch::lookSoon);
}

QByteArray DiskWatch::stampOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const bool read = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return read ? hash.result().toHex() : QByteArray();
}

void DiskWatch::watch(const QString& path, const QByteArray& stamp) {
    m_path = path;
    m_stamp = stamp;
    m_reported = stamp;
    if (const QStringList watched = m_watcher.files(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    if (QFileInfo::exists(path))
        m_watcher.addPath(path);
}

bool DiskWatch::holdsOtherWork() const {
    const QByteArray now = stampOf(m_path);
    return !now.isEmpty() && now != m_stamp;
}

void DiskWatch::look() {
    if (m_path.isEmpty())
        return;
    // A question must not break into a dialog, a menu or a drag.
    if (QApplication::activeModalWidget() || QApplication::activePopupWidget() ||
        QApplication::mouseButtons() != Qt::NoButton) {
        lookSoon();
        return;
    }
    const QByteArray now = stampOf(m_path);
    // A file that was replaced is no longer watched.
    if (!now.isEmpty() && m_watcher.files().isEmpty())
        m_watcher.addPath(m_path);
    if (std::exchange(m_reported, now) == now || now == m_stamp)
        return;
    if (now.isEmpty())
        emit vanished();
    else
        emit changed();
}

} // namespace taktline::ui
