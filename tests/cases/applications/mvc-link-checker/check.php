<?php
require 'Probe.php';

function probe_for(string $mode): Probe
{
    return match ($mode) {
        'archive' => new ArchiveProbe(),
        default => new UrlProbe(),
    };
}

$link = $_GET['link'] ?? '';
try {
    if (!str_starts_with($link, 'http')) {
        throw new DomainException("Cannot check $link");
    }
    echo probe_for($_GET['mode'] ?? '')->alive($link) ? 'Reachable' : 'Broken';
} catch (DomainException $problem) {
    echo '<p class="error">' . $problem->getMessage() . '</p>'; // expect: xss
    echo '<p>' . htmlspecialchars($link) . '</p>';
}
