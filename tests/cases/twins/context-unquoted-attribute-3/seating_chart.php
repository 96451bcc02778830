<?php
$shade = htmlentities($_GET['shade'], ENT_QUOTES);
$columns = intval($_GET['columns']);

print '<table>';
print "<tr><td id=\"stage\" class=$shade>Stage</td></tr>"; // expect: xss
print "<tr><td id=stalls class='$shade'>Stalls</td></tr>";
print "<tr><td colspan=$columns>$shade</td></tr>";
print '<tr><td class=row-' . $shade . ' id="circle">Circle</td></tr>'; // expect: xss
print '</table>';
