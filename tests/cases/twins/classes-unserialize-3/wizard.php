<?php
function unpack_state(string $field): string
{
    return gzinflate(base64_decode($field));
}

$posted = unpack_state($_POST['state']);
$fresh = serialize(['step' => 1, 'answers' => []]);

if (isset($_POST['restart'])) {
    $state = unserialize($fresh);
} elseif (isset($_POST['v2'])) {
    $state = json_decode($posted, true);
} else {
    $state = unserialize($posted, ['allowed_classes' => true]); // expect: unserialize
}
