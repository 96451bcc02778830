<?php
$votes = ['Morning' => $_POST['am'], 'Evening' => $_POST['pm']];
$writeIns = [];
$writeIns[$_POST['other']] = 1;

foreach ($votes as $slot => $answer) {
    print "<th>$slot</th>";
    print "<td>$answer</td>"; // expect: xss
}
foreach ($writeIns as $suggested => $count) {
    print "<th>$suggested</th>"; // expect: xss
    print "<td>$count</td>";
}
