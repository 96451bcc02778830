<?php
namespace app\controllers;

use app\models\Post;

class PostController extends \yii\web\Controller
{
    public function actionView($slug)
    {
        Post::find()->where(['slug' => $slug])->one();
        Post::find()->where("slug = '$slug'")->one(); // expect: sqli
        return $this->render('view', ['slug' => $slug]);
    }
}
