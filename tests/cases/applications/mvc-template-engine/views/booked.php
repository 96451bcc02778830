<h1><?= $festival ?></h1>
<h2><?= $stage ?></h2>
<p><?= $seats ?> seats</p>
<p>for <?= $artist /* expect: xss */ ?></p>
<p><?= $this->e($remark) ?></p>
