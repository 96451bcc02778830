<?php
$site = htmlspecialchars($_POST['website'], ENT_QUOTES);
$user = htmlspecialchars($_POST['user'], ENT_QUOTES);
?>
<iframe src="<?= $site /* expect: xss */ ?>"></iframe>
<form action='<?= $site /* expect: xss */ ?>'></form>
<a href="https://social.example/<?= $user ?>">Profile</a>
<a href="mailto:<?= $user ?>">Write</a>
<a href="#<?= $user ?>">Jump</a>
<span data-site="<?= $site ?>"><?= $site ?></span>
