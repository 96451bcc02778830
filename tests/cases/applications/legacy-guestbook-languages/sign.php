<?php
require 'config.php';
require $CFG['root'] . '/lang/' . $CFG['lang'] . '.php';
include $CFG['root'] . '/skins/' . $CFG['skin'] . '/top.php'; // expect: file-include
?>
<html lang="<?php echo $CFG['lang']; ?>">
<title><?php echo $CFG['title']; ?></title>
<body>
<?php if ($_SERVER['REQUEST_METHOD'] == 'POST'): ?>
  <p><?php echo tr('thanks', $_POST['name']); /* expect: xss */ ?></p>
  <p><?php echo tr('nights', (int) $_POST['nights']); ?></p>
  <p><?php echo tr('from', htmlentities($_POST['town'])); ?></p>
<?php endif; ?>
<small><?php echo $CFG['languages'][$CFG['lang']]; ?></small>
</body>
</html>
