<?php
$file = fopen('config/site.php', 'w');
fwrite($file, "<?php \$name = '{$_POST['name']}';"); // expect: codei
file_put_contents('config/size.php', '<?php $size = ' . (int) $_POST['size'] . ';');
file_put_contents('config/town.php', "<?php \$town = '" . addslashes($_POST['town']) . "';");
file_put_contents('config/mode.php', '<?php $mode = ' . addslashes($_POST['mode']) . ';'); // expect: codei
file_put_contents('config/all.php', '<?php return ' . var_export($_POST['all'], true) . ';');
file_put_contents('config/notes.txt', $_POST['notes']);

file_put_contents('job.cmd', 'convert --size=' . $_POST['size']); // expect: cmdi
file_put_contents('safe.cmd', 'convert ' . escapeshellarg('x' . $_POST['size']));
file_put_contents('job.input', $_POST['input']);
exec('bash job.cmd < job.input');
exec('bash safe.cmd');
