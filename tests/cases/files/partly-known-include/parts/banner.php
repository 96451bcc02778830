<p>Hello <?= $visitor /* expect: xss */ ?></p>
