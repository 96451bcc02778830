<h1><?= $heading ?></h1>
<input value="<?= htmlspecialchars($term) ?>">
