<?php
$shown = [];
foreach (['street', 'town', 'postcode'] as $field) {
    $shown[$field] = htmlspecialchars($_POST[$field] ?? '');
}
foreach (['phone', 'directions'] as $field) {
    $shown[$field] = trim($_POST[$field] ?? '');
}
?>
<address>
    <?= $shown['street'] ?><br>
    <?= $shown['postcode'] ?> <?= $shown['town'] ?><br>
    <?= $shown['phone'] /* expect: xss */ ?>
</address>
<p><?= $shown['directions'] /* expect: xss */ ?></p>
