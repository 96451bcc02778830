<?php
enum Unit: string
{
    case Metric = 'metric';
    case Imperial = 'imperial';
}

$unit = $_GET['unit'] ?? 'metric';
if (Unit::tryFrom($unit) === null) {
    echo "<p>Cannot show $unit units.</p>"; // expect: xss
    return;
}
echo "<p>Showing $unit units.</p>";
