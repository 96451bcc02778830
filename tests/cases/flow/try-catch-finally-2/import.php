<?php
function load_sheet(string $name): array
{
    if (!str_ends_with($name, '.csv')) {
        throw new InvalidArgumentException("$name is not a CSV file");
    }
    return [];
}

$progress = $_POST['sheet'];
try {
    $rows = load_sheet($_POST['sheet']);
    $progress = 'loaded';
    echo "<p>Sheet $progress</p>";
} catch (InvalidArgumentException $problem) {
    echo '<p>' . $problem->getMessage() . '</p>'; // expect: xss
    echo '<p>Error ' . $problem->getCode() . '</p>';
} finally {
    echo "<p>Last step: $progress</p>"; // expect: xss
    $progress = 'done';
}
echo "<p>Import $progress</p>";
