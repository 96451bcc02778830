<?php
class NotesController extends AppController
{
    public function admin_show($topic)
    {
        $this->set('topic', $topic);
        $this->set(['page' => (int) $this->request->query('page')]);
        $this->Note->find('all', ['conditions' => ['Note.topic' => $topic]]);
        $this->Note->find('all', ['conditions' => ["Note.topic = '$topic'"]]); // expect: sqli
    }

    public function search()
    {
        $words = $this->request->data['words'];
        $this->set(compact('words'));
        $this->render('results');
    }

    public function about()
    {
        $this->set('topic', 'About');
    }
}
