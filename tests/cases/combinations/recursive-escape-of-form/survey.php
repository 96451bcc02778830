<?php
function escape_deep(mixed $value): mixed
{
    return is_array($value) ? array_map('escape_deep', $value) : htmlspecialchars((string) $value);
}

function trim_deep(mixed $value): mixed
{
    return is_array($value) ? array_map('trim_deep', $value) : trim((string) $value);
}

$trimmed = trim_deep($_POST);
$escaped = escape_deep($trimmed);

echo '<p>' . $escaped['answers']['food']['comment'] . '</p>';
echo '<p>' . $trimmed['answers']['room']['comment'] . '</p>'; // expect: xss
foreach ($escaped['extras'] as $question => $answer) {
    echo "<dt>$question</dt>"; // expect: xss
    echo "<dd>$answer</dd>";
}
