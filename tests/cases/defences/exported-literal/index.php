<?php
file_put_contents('cache/a.php', '<?php return ' . var_export($_POST['settings'], true) . ';');
file_put_contents('cache/b.php', '<?php return ' . print_r($_POST['settings'], true) . ';'); // expect: codei
echo var_export($_POST['settings'], true); // expect: xss
