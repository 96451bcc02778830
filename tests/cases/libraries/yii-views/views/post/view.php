<h1><?= \yii\helpers\Html::encode($slug) ?></h1>
<?= $this->render('_summary', ['title' => $slug]) ?>
