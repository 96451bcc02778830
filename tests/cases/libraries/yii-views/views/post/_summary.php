<p><?= $title /* expect: xss */ ?></p>
