<?php
$title = $_POST['title'];
$compat = htmlentities($title, ENT_COMPAT, 'UTF-8');
$html5 = htmlspecialchars($title, ENT_HTML5);
$full = htmlspecialchars($title, ENT_QUOTES | ENT_HTML5);
?>
<input value="<?= $compat ?>">
<input value='<?= $compat /* expect: xss */ ?>'>
<input value="<?= $html5 /* expect: xss */ ?>">
<input value='<?= $full ?>'>
<textarea><?= $html5 ?></textarea>
