<h1>Results for <?= $term /* expect: xss */ ?></h1>
<input name="q" value="<?= htmlspecialchars($term) ?>">
<p>Page <?= $page ?></p>
