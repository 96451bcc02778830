<?php
$name = $_POST['name'];
$forShell = escapeshellarg($name);
$forPage = htmlentities($name, ENT_QUOTES);
$forQuery = addslashes($name);

exec("logger -t badges -- $forPage"); // expect: cmdi
exec("logger -t badges -- $forShell");
exec("logger -t badges -- $forQuery"); // expect: cmdi
print "<h1>$forShell</h1>"; // expect: xss
print "<h1>$forPage</h1>";
unlink("/srv/badges/$forPage.png"); // expect: path-traversal
unlink('/srv/badges/' . basename($name) . '.png');
