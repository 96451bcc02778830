<?php
function visitors(): iterable
{
    yield 'Visitor' => $_GET['visitor'];
}

function teachers(): iterable
{
    yield 'Teacher' => 'Ms Okafor';
    yield 'Supply' => htmlspecialchars($_GET['supply']);
}

function everyone(): iterable
{
    yield from teachers();
    yield from visitors();
}

foreach (everyone() as $role => $person) {
    echo "<dt>$role</dt>";
    echo "<dd>$person</dd>"; // expect: xss
}
foreach (teachers() as $teacher) {
    echo "<dd>$teacher</dd>";
}
