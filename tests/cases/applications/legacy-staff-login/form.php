<?php
require_once 'auth.php';
foreach ($_SESSION['flash'] ?? [] as $note) {
    echo "<div class=\"warn\">$note</div>"; // expect: xss
}
unset($_SESSION['flash']);
?>
<form method="post" action="login.php">
  <input name="user" value="<?= $_SESSION['last_user'] ?? '' ?>">
  <span>Attempts: <?= $_SESSION['tries'] ?? 0 ?></span>
</form>
